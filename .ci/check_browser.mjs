// Uses the viewer in Chromium, and has MapLibre draw the style. Usage: check_browser.mjs FOLDER
// The folder holds markup.html, astana.html, and astana.geojson with its style.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { basename, join, resolve } from "node:path";
import { chromium } from "playwright-core";

const folder = resolve(process.argv[2]);
const MARKUP = `</script><b>"A&B's"`;
const SIZE = { width: 1400, height: 1000 };
const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium").toString().trim(),
  args: ["--disable-quic", "--enable-unsafe-swiftshader"],
});
const problems = [];

async function newPage() {
  const page = await browser.newPage({ viewport: SIZE });
  page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
  page.on("pageerror", (error) => problems.push(error.message));
  return page;
}

async function openViewer(name) {
  const page = await newPage();
  page.on("request", (request) => /^(file|data):/.test(request.url()) || problems.push(`fetched ${request.url()}`));
  await page.goto(`file://${join(folder, name)}`);
  await page.waitForSelector("#greedy canvas");
  return page;
}

/** Clicks the first point without a label, and returns the popup's text. */
async function clickUnplaced(page, level) {
  await page.evaluate((index) => {
    const misses = data.levels[index].results[0].misses;
    const feature = data.features.find((one) => one.dimension === 0 && /room taken/.test(misses[one.number] ?? ""));
    maps[0].setView([feature.box[1], feature.box[0]], index, { animate: false });
  }, level);
  await page.click("#ours");
  return page.innerText(".leaflet-popup-content");
}

const viewer = await openViewer("astana.html");
assert.equal(await viewer.innerText("#level"), "Zoom 14");
assert.match(await clickUnplaced(viewer, 0), /No label\. Reason: room taken: \S/);
await viewer.click("#ours .leaflet-control-zoom-in");
await viewer.waitForFunction(() => maps[1].getZoom() === 1);
assert.equal(await viewer.innerText("#level"), "Zoom 15");
await viewer.check("#missing");
await viewer.screenshot({ path: join(folder, "viewer.png") });

const markup = await openViewer("markup.html");
assert.ok((await clickUnplaced(markup, 0)).startsWith(MARKUP));
assert.equal(await markup.locator("b").count(), 0);

// The page and its files are answered from the folder. No request leaves the browser.
const page = await newPage();
await page.route("**/*", (route) => {
  const name = basename(new URL(route.request().url()).pathname);
  return name ? route.fulfill({ path: join(folder, name) }) : route.fulfill({ contentType: "text/html", body: '<body style="margin:0"><div id="map" style="height:100vh"></div>' });
});
await page.goto("http://localhost/");
await page.addScriptTag({ path: createRequire(import.meta.url).resolve("maplibre-gl") });
const views = [];
for (const zoom of [14, 15]) {
  const [lon, lat] = [71.427, 51.154];
  await page.evaluate(async (camera) => {
    const style = await (await fetch("astana.style.json")).json();
    style.layers = style.layers.filter((layer) => layer.type === "symbol");
    window.shown?.remove();
    window.shown = new maplibregl.Map({ container: "map", style, fadeDuration: 0, attributionControl: false, ...camera });
    await window.shown.once("idle");
  }, { center: [lon, lat], zoom: zoom - 1 });
  const picture = join(folder, `maplibre-${zoom}.png`);
  await page.screenshot({ path: picture });
  const resolution = (2 * Math.PI * 6378137) / 256 / 2 ** zoom;
  const [x, y] = [(lon * Math.PI) / 180, Math.asinh(Math.tan((lat * Math.PI) / 180))].map((value) => 6378137 * value);
  views.push({ picture, zoom, resolution, left: x - (SIZE.width / 2) * resolution, top: y + (SIZE.height / 2) * resolution });
}
writeFileSync(join(folder, "views.json"), JSON.stringify(views));
await browser.close();
assert.deepEqual(problems, []);
console.log("the viewer zoomed and answered clicks, with no console error");
