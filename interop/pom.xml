<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tercet</groupId>
    <artifactId>tercet-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tercet-interop</artifactId>
  <description>Other tools' file formats, and drawings.</description>

  <dependencies>
    <dependency>
      <groupId>org.tercet</groupId>
      <artifactId>tercet-ir</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tercet</groupId>
      <artifactId>tercet-synthesis</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tercet</groupId>
      <artifactId>tercet-ir</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
