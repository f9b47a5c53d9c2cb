<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cutorder</groupId>
    <artifactId>cop</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cop-lp-ortools</artifactId>
  <name>cop OR-Tools decouplers</name>
  <description>The decoupling model of Dong et al. on OR-Tools.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutorder</groupId>
      <artifactId>cop-api</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>${ortools.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- OR-Tools has no module descriptor, and finds its native library on the class path. -->
            <manifestEntries><Automatic-Module-Name>org.cutorder.ortools</Automatic-Module-Name></manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
