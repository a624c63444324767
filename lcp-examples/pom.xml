<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.github.lcp-solver</groupId>
    <artifactId>lcp-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>lcp-examples</artifactId>
  <name>LCP examples</name>
  <description>Short programs that use the library, and the sample week.</description>

  <properties>
    <unpublished>true</unpublished>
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
  </dependencies>
</project>
