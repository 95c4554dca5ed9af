<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>consumer</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>viewing</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.paritykit</groupId>
      <artifactId>kit-algorithms</artifactId>
      <version>${paritykit.version}</version>
    </dependency>
    <dependency>
      <groupId>org.paritykit</groupId>
      <artifactId>kit-view</artifactId>
      <version>${paritykit.version}</version>
    </dependency>
  </dependencies>
</project>
