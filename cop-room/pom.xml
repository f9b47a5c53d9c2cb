<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.cutorder</groupId>
    <artifactId>cop</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>cop-room</artifactId>
  <name>cop room</name>
  <description>Many jobs on one shelf and a few tables, with due dates.</description>

  <properties>
    <test.jit>-XX:FreqInlineSize=100</test.jit>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.cutorder</groupId>
      <artifactId>cop-style</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
