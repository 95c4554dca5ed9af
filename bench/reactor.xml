<?xml version="1.0" encoding="UTF-8"?>
<!-- Builds the benchmark against the libraries of this checkout, without installing them. -->
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.paritykit</groupId>
  <artifactId>bench-reactor</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <modules>
    <module>..</module>
    <module>pom.xml</module>
  </modules>
</project>
