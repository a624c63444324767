<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.lcp-solver</groupId>
    <artifactId>lcp-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lcp-core</artifactId>
  <name>LCP core</name>
  <description>The solver, the plan checker, the pen packer and the generator of simulated weeks.</description>

  <dependencies>
    <dependency>
      <groupId>io.github.lcp-solver</groupId>
      <artifactId>lcp-api</artifactId>
    </dependency>
    <dependency>
      <groupId>it.unimi.dsi</groupId>
      <artifactId>fastutil-core</artifactId>
      <version>8.5.18</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
      <version>3.6.1</version>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <version>1.9.3</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation tests of the plain evaluator, the packer and the inventory balance. -->
    <profile>
      <id>mutation</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.22.1</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetClasses>
                <param>io.github.lcpsolver.core.rules.check.*</param>
                <param>io.github.lcpsolver.core.rules.packing.*</param>
                <param>io.github.lcpsolver.core.evaluator.inventory.InventoryBalance*</param>
              </targetClasses>
              <targetTests>
                <param>*.PlanCheckerTest</param>
                <param>*LimitsTest</param>
                <param>*.TransportRulesTest</param>
                <param>*.PenPackerTest</param>
                <param>*.RearLoadingTest</param>
                <param>*.InventoryBalanceTest</param>
                <param>*.FreePenBoundTest</param>
              </targetTests>
              <threads>2</threads>
              <timeoutConstant>1000</timeoutConstant>
              <outputFormats>HTML,CSV</outputFormats>
            </configuration>
            <executions>
              <execution>
                <phase>test-compile</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
