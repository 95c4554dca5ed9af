<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.paritykit</groupId>
    <artifactId>paritykit</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>kit-process</artifactId>
  <description>Process specifications of mCRL2 as transition systems, explored on demand.</description>

  <dependencies>
    <dependency>
      <groupId>org.paritykit</groupId>
      <artifactId>kit-data</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property>
          <name>!maven.test.skip</name>
        </property>
      </activation>
      <dependencies>
        <dependency>
          <groupId>org.paritykit</groupId>
          <artifactId>kit-model</artifactId>
          <type>test-jar</type>
          <scope>test</scope>
        </dependency>
      </dependencies>
      <build>
        <plugins>
          <!-- Shares the random specifications with the other modules' tests. -->
          <plugin>
            <artifactId>maven-jar-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>test-jar</goal>
                </goals>
                <configuration>
                  <includes>
                    <include>org/paritykit/process/naive/Datum*</include>
                    <include>org/paritykit/process/naive/Proc*</include>
                    <include>org/paritykit/process/naive/RandomSpecification.*</include>
                    <include>org/paritykit/process/naive/RandomSpecification$*</include>
                    <include>org/paritykit/process/testing/RandomTree*</include>
                  </includes>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
