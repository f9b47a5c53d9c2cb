<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cutorder</groupId>
    <artifactId>cop</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cop-algorithms</artifactId>
  <name>cop baselines</name>
  <description>The five baselines that Dong et al. compare DMOA with.</description>

  <dependencies>
    <dependency>
      <groupId>org.cutorder</groupId>
      <artifactId>cop-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <archive>
            <!-- Commons Math 3 has no module name to require. -->
            <manifestEntries><Automatic-Module-Name>org.cutorder.algorithms</Automatic-Module-Name></manifestEntries>
          </archive>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
