<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>consumer</groupId>
    <artifactId>consumers</artifactId>
    <version>1</version>
  </parent>
  <artifactId>converting</artifactId>
  <dependencies>
    <dependency>
      <groupId>org.paritykit</groupId>
      <artifactId>kit-lts</artifactId>
      <version>${paritykit.version}</version>
    </dependency>
  </dependencies>
</project>
