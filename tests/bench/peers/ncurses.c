/* Draws a scene with ncurses. It reads what ncurses_input.ts writes, and follows ../protocol.ts. */

#define NCURSES_WIDECHAR 1
#include <curses.h>
#include <locale.h>
#include <panel.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

typedef struct { int x, y, style, length; wchar_t *text; } Print;
typedef struct { int layer, x, y, clear, count; Print *prints; } Step; /* x < 0: no move */
typedef struct { int count; Step *steps; } Frame;

static attr_t *attributes; /* Of each style; its colour pair is its index plus 1. */
static PANEL **panels;     /* Layer n is panels[n - 1]. */
static int panel_count;
static Frame setup, *cycle;
static int cycle_length;

static void fail(const char *reason) {
  fprintf(stderr, "Cannot run ncurses: %s\n", reason);
  exit(1);
}

static int next(void) {
  int value;
  if (scanf("%d", &value) != 1) fail("the scene ends early");
  return value;
}

static double now_ms(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return time.tv_sec * 1e3 + time.tv_nsec / 1e6;
}

static void set_variable(const char *name, int value) {
  char text[16];
  snprintf(text, sizeof text, "%d", value);
  setenv(name, text, 1);
}

static void open_screen(void) {
  /* The size must be known before newterm, which sizes the output buffer from it. */
  set_variable("COLUMNS", next());
  set_variable("LINES", next());
  int direct = next();
  if (!setlocale(LC_ALL, "C.UTF-8")) fail("no C.UTF-8 locale");
  const char *term = direct ? "xterm-direct" : "xterm-256color";
  if (!newterm(term, stdout, stdin)) fail("no terminfo entry");
  start_color();
  use_default_colors();
  idlok(stdscr, TRUE);
  leaveok(stdscr, TRUE);
  typeahead(-1);
  /* Until it has been through this once, ncurses flushes after every cursor move. */
  refresh();
  endwin();
  refresh();
  curs_set(0);
}

static void read_styles(void) {
  int count = next();
  attributes = calloc(count, sizeof *attributes);
  for (int i = 0; i < count; i++) {
    int fg = next(), bg = next(), bold = next();
    if (init_extended_pair(i + 1, fg, bg) == ERR) fail("a colour pair was refused");
    attributes[i] = bold ? A_BOLD : A_NORMAL;
  }
}

static void read_windows(void) {
  panel_count = next();
  panels = calloc(panel_count, sizeof *panels);
  for (int i = 0; i < panel_count; i++) {
    int x = next(), y = next(), width = next(), height = next();
    WINDOW *window = newwin(height, width, y, x);
    idlok(window, TRUE);
    leaveok(window, TRUE);
    panels[i] = new_panel(window);
  }
}

static Print read_print(void) {
  int x = next(), y = next(), style = next(), length = next();
  wchar_t *text = calloc(length + 1, sizeof *text);
  for (int i = 0; i < length; i++) text[i] = next();
  return (Print){x, y, style, length, text};
}

static Step read_step(void) {
  int layer = next(), x = next(), y = next(), clear = next(), count = next();
  Print *prints = calloc(count, sizeof *prints);
  for (int i = 0; i < count; i++) prints[i] = read_print();
  return (Step){layer, x, y, clear, count, prints};
}

static Frame read_frame(void) {
  int count = next();
  Step *steps = calloc(count, sizeof *steps);
  for (int i = 0; i < count; i++) steps[i] = read_step();
  return (Frame){count, steps};
}

static void read_frames(void) {
  cycle_length = next() - 1;
  setup = read_frame();
  cycle = calloc(cycle_length, sizeof *cycle);
  for (int i = 0; i < cycle_length; i++) cycle[i] = read_frame();
}

static void draw(Frame frame) {
  for (Step *step = frame.steps; step < frame.steps + frame.count; step++) {
    WINDOW *window = step->layer ? panel_window(panels[step->layer - 1]) : stdscr;
    if (step->x >= 0) move_panel(panels[step->layer - 1], step->y, step->x);
    /* Not wclear, which would also force a full repaint. */
    if (step->clear) werase(window);
    for (Print *print = step->prints; print < step->prints + step->count; print++) {
      int pair = print->style + 1;
      wattr_set(window, attributes[print->style], 0, &pair);
      mvwaddnwstr(window, print->y, print->x, print->text, print->length);
    }
  }
  if (panel_count) update_panels();
  else wnoutrefresh(stdscr);
  doupdate();
}

static void draw_checked(Frame frame) {
  draw(frame);
  if (write(STDOUT_FILENO, "\0", 1) != 1) fail("stdout takes no more");
}

/* Draws whole cycles for `duration` ms, and returns how many frames that was. */
static int time_cycles(int duration, bool report) {
  int cycles = 0;
  double end = now_ms() + duration;
  do {
    double start = now_ms();
    for (int i = 1; i <= cycle_length; i++) draw(cycle[i % cycle_length]);
    double micros = (now_ms() - start) * 1e3 / cycle_length;
    if (report) fprintf(stderr, "%s%.3f", cycles ? "," : "", micros);
    cycles++;
  } while (now_ms() < end);
  return cycles * cycle_length;
}

int main(void) {
  open_screen();
  int warm_up_ms = next(), timed_ms = next();
  read_styles();
  read_windows();
  read_frames();

  draw_checked(setup);
  for (int i = 0; i <= cycle_length; i++) draw_checked(cycle[i % cycle_length]);
  int frames = time_cycles(warm_up_ms, false);
  fprintf(stderr, "{\"micros\":[");
  frames += time_cycles(timed_ms, true);
  fprintf(stderr, "],\"frames\":%d}\n", frames);
  endwin();
  return 0;
}
