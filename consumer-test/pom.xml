<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that it knows of LCP only what a stranger's project does. -->
  <groupId>consumer</groupId>
  <artifactId>consumer-test</artifactId>
  <version>1</version>

  <properties>
    <lcp.version>1.0.0</lcp.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.github.lcp-solver</groupId>
      <artifactId>lcp-core</artifactId>
      <version>${lcp.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>files</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <dependencies>
        <dependency>
          <groupId>io.github.lcp-solver</groupId>
          <artifactId>lcp-io</artifactId>
          <version>${lcp.version}</version>
        </dependency>
        <dependency>
          <groupId>io.github.lcp-solver</groupId>
          <artifactId>lcp-roads</artifactId>
          <version>${lcp.version}</version>
        </dependency>
        <dependency>
          <groupId>io.github.lcp-solver</groupId>
          <artifactId>lcp-harness</artifactId>
          <version>${lcp.version}</version>
        </dependency>
      </dependencies>
    </profile>
  </profiles>
</project>
