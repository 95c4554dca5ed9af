<?xml version="1.0" encoding="UTF-8"?>
<!-- Fetches japicmp and its libraries for compare-api. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.paritykit</groupId>
    <artifactId>paritykit</artifactId>
    <version>1.0.0</version>
  </parent>
  <artifactId>compare-api</artifactId>
  <dependencies>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
    </dependency>
  </dependencies>
</project>
