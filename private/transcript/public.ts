// What window.ts exports of transcripts.

export { LIVE } from "../widgets/live.ts";
export { Transcript, type TranscriptOptions } from "./transcript.ts";
