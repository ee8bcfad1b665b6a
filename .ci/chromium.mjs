// A Chromium whose pages may log no error.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { chromium } from "playwright-core";

const SIZE = { width: 1400, height: 1000 };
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

/** Takes a picture of a report's level around a spot, and says where it lies in Web Mercator. */
export async function shoot(page, file, { zoom, units_per_pixel: resolution }, lon, lat) {
  await page.screenshot({ path: file });
  const [x, y] = [(lon * Math.PI) / 180, Math.asinh(Math.tan((lat * Math.PI) / 180))].map((value) => 6378137 * value);
  return { picture: file, zoom, resolution, left: x - (SIZE.width / 2) * resolution, top: y + (SIZE.height / 2) * resolution };
}

export async function close() {
  await browser.close();
  assert.deepEqual(problems, []);
}
