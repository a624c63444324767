/** Road distances for a problem. For OpenStreetMap files, GraphHopper and protobuf must be on the class path. */
module io.github.lcpsolver.roads {
    requires transitive io.github.lcpsolver.api;
    requires com.fasterxml.jackson.databind;
    requires java.xml;

    exports io.github.lcpsolver.roads;
}
