package io.github.lcpsolver.io;

import io.github.lcpsolver.api.problem.Category;
import io.github.lcpsolver.api.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of order lists share: a problem with the categories bull and heifer, and the warnings of reading. */
abstract class OrderListReading {
    static final String HEADER = "order,farm,lat,lon,category,count\n";
    static final String TWO_ORDERS = HEADER + "o1,f1,60.9,10.8,bull,3\no2,f2,60.8,10.7,heifer,4\n";

    final List<String> warnings = new ArrayList<>();

    @TempDir
    Path folder;

    /** Reads a list, and keeps only its own warnings. */
    Problem read(Path file, Map<String, String> columns) throws IOException {
        Problem sample = SampleFiles.problemWithoutOrders();
        Category bull = sample.categories().get(0);
        warnings.clear();
        return ProblemTables.readOrders(
                file,
                sample.toBuilder()
                        .addCategory(Category.builder("heifer", bull.type(), 1.3, 160)
                                .build())
                        .build(),
                columns,
                warnings::add);
    }

    Problem read(Path file) throws IOException {
        return read(file, Map.of());
    }

    Problem read(String csv) throws IOException {
        return read(csv(csv));
    }

    Problem read(TestWorkbook workbook) throws IOException {
        return read(workbook.write(folder));
    }

    Path csv(String text) throws IOException {
        return Files.writeString(folder.resolve("list.csv"), text);
    }
}
