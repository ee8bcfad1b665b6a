// Has MapLibre draw each level of a style, for check_maplibre.py. Usage: draw_maplibre.mjs NAME LON LAT
// This folder holds NAME.style.json with its files, and the report NAME.json. It gets NAME.views.json.
import { readFileSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { close, newPage, shoot } from "./chromium.mjs";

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
for (const level of JSON.parse(readFileSync(`${name}.json`)).levels) {
  const { zoom, units_per_pixel: resolution } = level;
  await page.evaluate(async ([file, camera]) => {
    const style = await (await fetch(file)).json();
    style.layers = style.layers.filter((layer) => layer.type !== "line");
    window.shown?.remove();
    window.shown = new maplibregl.Map({ container: "map", style, fadeDuration: 0, attributionControl: false, renderWorldCopies: false, ...camera });
    await window.shown.once("idle");
  }, [`${name}.style.json`, { center: [lon, lat], zoom: zoom ? zoom - 1 : Math.log2((2 * Math.PI * RADIUS) / 512 / resolution) }]);
  views.push(await shoot(page, `${name}-${views.length}.png`, level, lon, lat));
}
writeFileSync(`${name}.views.json`, JSON.stringify(views));
await close();
