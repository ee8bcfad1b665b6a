// Has MapLibre draw each level of a style, for check_maplibre.py. Usage: draw_maplibre.mjs NAME LON LAT
// This folder holds NAME.style.json with its files, and the report NAME.json. It gets NAME.views.json.
import { readFileSync, writeFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import { close, newPage, SIZE } from "./chromium.mjs";

const [name, lon, lat] = [process.argv[2], Number(process.argv[3]), Number(process.argv[4])];
const RADIUS = 6378137;

// The page and its files are answered from the folder. No request leaves the browser.
const page = await newPage();
await page.route("**/*", (route) => {
  const file = basename(new URL(route.request().url()).pathname);
  return file ? route.fulfill({ path: file }) : route.fulfill({ contentType: "text/html", body: '<body style="margin:0"><div id="map" style="height:100vh"></div>' });
});
await page.goto("http://localhost/");
await page.addScriptTag({ path: "node_modules/maplibre-gl/dist/maplibre-gl.js" });
const views = [];
for (const { zoom, units_per_pixel: resolution } of JSON.parse(readFileSync(`${name}.json`)).levels) {
  await page.evaluate(async ([file, camera]) => {
    const style = await (await fetch(file)).json();
    style.layers = style.layers.filter((layer) => layer.type !== "line");
    window.shown?.remove();
    window.shown = new maplibregl.Map({ container: "map", style, fadeDuration: 0, attributionControl: false, renderWorldCopies: false, ...camera });
    await window.shown.once("idle");
  }, [`${name}.style.json`, { center: [lon, lat], zoom: zoom ? zoom - 1 : Math.log2((2 * Math.PI * RADIUS) / 512 / resolution) }]);
  const picture = resolve(`${name}-${views.length}.png`);
  await page.screenshot({ path: picture });
  const [x, y] = [(lon * Math.PI) / 180, Math.asinh(Math.tan((lat * Math.PI) / 180))].map((value) => RADIUS * value);
  views.push({ picture, zoom, resolution, left: x - (SIZE.width / 2) * resolution, top: y + (SIZE.height / 2) * resolution });
}
writeFileSync(`${name}.views.json`, JSON.stringify(views));
await close();
