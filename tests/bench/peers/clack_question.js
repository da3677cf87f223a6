/** A script that asks one question with Clack. */

import { text } from "@clack/prompts";

console.log(await text({ message: "Your name?" }));
