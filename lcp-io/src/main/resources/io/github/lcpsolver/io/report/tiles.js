// The map's tiles. None is asked for until the reader turns them on.
function setUpTiles(map) {
  const { url, origin, credit, link } = data.tiles;
  const host = new URL(origin).host;
  const isOpenStreetMap = /(^|\.)tile\.openstreetmap\.org$/.test(host);
  const say = (text) => (setContent("tiles-note", text).hidden = !text);
  // Leaflet takes an attribution as HTML, so it is given the markup of a node that holds the text.
  const attribution = html(link ? "a" : "span", link ? { href: link, target: "_blank", rel: "noopener noreferrer" } : {}, credit).outerHTML;
  const tiles = L.tileLayer(url, { attribution, opacity: 0.6, referrerPolicy: "origin" });
  const cure = "Write the report again with --tiles URL to name another tile server.";
  let [loaded, failed] = [0, 0];
  tiles.on("loading", () => ([loaded, failed] = [0, 0]));
  tiles.on("tileload", () => loaded++);
  tiles.on("tileerror", () => failed++);
  tiles.on("tileerror load", () => say(failed && `${loaded ? "Some map tiles" : "The map tiles"} could not be loaded from ${host}: it is out of reach, or refuses this page. ${cure}`));

  const box = document.getElementById("tiles");
  box.checked = false;
  setContent("tiles-source", isOpenStreetMap ? "OpenStreetMap" : host);
  box.addEventListener("change", () => {
    tiles.remove();
    say("");
    if (box.checked && isOpenStreetMap && !location.protocol.startsWith("http")) {
      // Such a page sends no Referer, and the refusal can be an image, which would not count as an error.
      box.checked = false;
      say(`OpenStreetMap refuses tiles to a page that is opened from disk. ${cure} Or open the page from a web server.`);
    } else if (box.checked) {
      tiles.addTo(map);
    }
  });
}
