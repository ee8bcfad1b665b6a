// A Chromium whose pages may log no error.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { chromium } from "playwright-core";

export const SIZE = { width: 1400, height: 1000 };
export const problems = [];
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim(),
  args: ["--disable-quic", "--enable-unsafe-swiftshader"],
});

export async function newPage() {
  const page = await browser.newPage({ viewport: SIZE });
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  return page;
}

export async function close() {
  await browser.close();
  assert.deepEqual(problems, []);
}
