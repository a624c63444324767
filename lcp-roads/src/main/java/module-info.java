/** Road distances for a problem. For OpenStreetMap files, GraphHopper must be on the class path. */
module io.github.lcpsolver.roads {
    requires transitive io.github.lcpsolver.api;
    requires com.fasterxml.jackson.databind;

    exports io.github.lcpsolver.roads;
}
