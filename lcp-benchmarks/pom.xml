<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.lcp-solver</groupId>
    <artifactId>lcp-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lcp-benchmarks</artifactId>
  <name>LCP benchmarks</name>
  <description>JMH benchmarks, the quality harness and the benchmark set.</description>

  <properties>
    <main.class>io.github.lcpsolver.benchmarks.Benchmarks</main.class>
    <unpublished>true</unpublished>
    <uncompiled>**/peers/**</uncompiled>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.lcp-solver</groupId>
      <artifactId>lcp-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.lcp-solver</groupId>
      <artifactId>lcp-io</artifactId>
    </dependency>
    <dependency>
      <groupId>io.github.lcp-solver</groupId>
      <artifactId>lcp-harness</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>${picocli.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>${jmh.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <excludes>
            <exclude>${uncompiled}</exclude>
          </excludes>
        </configuration>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>org.openjdk.jmh</groupId>
                  <artifactId>jmh-generator-annprocess</artifactId>
                  <version>${jmh.version}</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/benchmarks.jar</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>peers</id>
      <properties>
        <uncompiled>nothing</uncompiled>
      </properties>
      <dependencies>
        <dependency>
          <groupId>com.graphhopper</groupId>
          <artifactId>jsprit-core</artifactId>
          <version>1.9.0-beta.11</version>
          <exclusions>
            <exclusion>
              <groupId>org.apache.commons</groupId>
              <artifactId>commons-math3</artifactId>
            </exclusion>
          </exclusions>
        </dependency>
        <dependency>
          <groupId>com.google.ortools</groupId>
          <artifactId>ortools-java</artifactId>
          <version>9.15.6755</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
