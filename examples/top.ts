// A process monitor for Linux. Deno opens /proc only to a program that has every permission.
//
//   deno run --allow-all examples/top.ts

import { Chart } from "../graphics.ts";
import { type Column, columns, KeyHelp, rows, Screen, Table, Terminal } from "../mod.ts";

interface Process {
  pid: number;
  name: string;
  /** The processor time that it has used, in clock ticks. */
  ticks: number;
  /** Its share of one processor since the last sample, in percent. */
  cpu: number;
  megabytes: number;
}

const HISTORY_SECONDS = 60;

const read = (name: string) => Deno.readTextFileSync(`/proc/${name}`);
const field = (text: string, name: string) => Number(text.split(`${name}:`)[1]?.match(/\d+/) ?? 0);

function readProcess(pid: number): Process[] {
  try {
    // The name is in brackets, and may hold brackets and spaces itself.
    const [, name, rest] = /\((.*)\) (.*)/s.exec(read(`${pid}/stat`))!;
    const [user, system] = rest.split(" ").slice(11, 13).map(Number);
    const megabytes = field(read(`${pid}/status`), "\nVmRSS") / 1024;
    return [{ pid, name, ticks: user + system, cpu: 0, megabytes }];
  } catch {
    return []; // It has ended, or is hidden from this user.
  }
}

function sample() {
  const stat = read("stat");
  const times = stat.split(/\s+/).slice(1, 9).map(Number);
  const [idle, waiting] = times.slice(3);
  const memory = read("meminfo");
  const pids = [...Deno.readDirSync("/proc")].map(({ name }) => Number(name)).filter(Boolean);
  return {
    ticks: times.reduce((sum, time) => sum + time),
    idleTicks: idle + waiting,
    processors: stat.match(/^cpu\d/gm)?.length ?? 1,
    memory: 100 - 100 * field(memory, "MemAvailable") / field(memory, "MemTotal"),
    processes: new Map(pids.flatMap(readProcess).map((process) => [process.pid, process])),
  };
}

function fail(message: string): never {
  console.error(message);
  Deno.exit(1);
}

function firstSample() {
  try {
    return sample();
  } catch (error) {
    let reason = (error as Error).message;
    if (error instanceof Deno.errors.NotCapable) reason = "Deno allows that only with --allow-all";
    if (Deno.build.os !== "linux") reason = `they are Linux's, and this is ${Deno.build.os}`;
    fail(`Cannot read the system's figures from /proc: ${reason}`);
  }
}

function history(title: string, color: "green" | "magenta"): Chart {
  const percent = { min: 0, max: 100, format: (value: number) => `${value}%` };
  const series = [{ values: [], color }];
  return new Chart({ title, border: true, series, capacity: HISTORY_SECONDS + 1, ...percent });
}

function figure(title: string, key: "pid" | "cpu" | "megabytes", digits: number): Column<Process> {
  return { title, align: "right", width: 10, cell: (process) => process[key].toFixed(digits) };
}

let last = firstSample();
const cpu = history("CPU", "green");
const memory = history("Memory", "magenta");
const table = new Table<Process>({
  title: "Processes (s sorts, r reverses)",
  rows: [],
  rowKey: (process) => process.pid,
  sort: { column: 1, descending: true },
  columns: [
    figure("PID", "pid", 0),
    figure("CPU %", "cpu", 1),
    figure("MiB", "megabytes", 1),
    { title: "Name", width: "*", cell: (process) => process.name },
  ],
});

function update(): void {
  const now = sample();
  const elapsed = Math.max(1, now.ticks - last.ticks);
  for (const process of now.processes.values()) {
    const used = process.ticks - (last.processes.get(process.pid)?.ticks ?? 0);
    process.cpu = Math.max(0, 100 * now.processors * used / elapsed);
  }
  cpu.push(100 - 100 * (now.idleTicks - last.idleTicks) / elapsed);
  memory.push(now.memory);
  table.set({ rows: [...now.processes.values()] });
  last = now;
}

await using terminal = await Terminal.open({ fullscreen: true, mouse: true })
  .catch((error) => fail(error.message));
const screen = new Screen(terminal);
screen.add(rows([[columns([cpu, memory]), "40%"], table, [new KeyHelp(), 1]]));
await new Promise((resolve) => setTimeout(resolve, 200)); // A share of time takes two samples.
update();
const timer = setInterval(update, 1000);
await screen.loop({ keys: { q: { run: () => screen.quit(), help: "quit" } } });
clearInterval(timer);
