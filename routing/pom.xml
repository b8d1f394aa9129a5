<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tercet</groupId>
    <artifactId>tercet-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tercet-routing</artifactId>
  <description>Devices, Steiner trees, linear maps and placement.</description>

  <dependencies>
    <dependency>
      <groupId>org.tercet</groupId>
      <artifactId>tercet-ir</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.jgrapht</groupId>
      <artifactId>jgrapht-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tercet</groupId>
      <artifactId>tercet-ir</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
