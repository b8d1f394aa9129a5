<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.tercet</groupId>
    <artifactId>tercet-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tercet-synthesis</artifactId>
  <description>Weyl expansion, gadgets, parity networks and unitary synthesis.</description>

  <dependencies>
    <dependency>
      <groupId>org.tercet</groupId>
      <artifactId>tercet-routing</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.tercet</groupId>
      <artifactId>tercet-ir</artifactId>
      <type>test-jar</type>
    </dependency>
  </dependencies>
</project>
