<?xml version="1.0" encoding="UTF-8"?>
<!-- A Spring Boot fat jar with old libraries pinned, as an ERP has them. .ci/old-hosts sets the versions. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.cutorder.examples</groupId>
  <artifactId>old-host</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <poi>5.5.1</poi>
    <csv>1.14.1</csv>
    <jsoup>1.24.1</jsoup>
    <compress>1.28.0</compress>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency><groupId>commons-io</groupId><artifactId>commons-io</artifactId><version>${io}</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-csv</artifactId><version>${csv}</version></dependency>
      <dependency><groupId>org.apache.commons</groupId><artifactId>commons-compress</artifactId><version>${compress}</version></dependency>
      <dependency><groupId>org.jsoup</groupId><artifactId>jsoup</artifactId><version>${jsoup}</version></dependency>
      <dependency><groupId>org.apache.poi</groupId><artifactId>poi-ooxml</artifactId><version>${poi}</version></dependency>
      <dependency><groupId>com.fasterxml.jackson</groupId><artifactId>jackson-bom</artifactId><version>${jackson}</version><type>pom</type><scope>import</scope></dependency>
      <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-dependencies</artifactId><version>${boot}</version><type>pom</type><scope>import</scope></dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency><groupId>org.springframework.boot</groupId><artifactId>spring-boot-starter-logging</artifactId></dependency>
    <dependency><groupId>org.cutorder</groupId><artifactId>cop-core</artifactId><version>0.1.0</version></dependency>
    <dependency><groupId>org.cutorder</groupId><artifactId>cop-io</artifactId><version>0.1.0</version></dependency>
    <dependency><groupId>org.cutorder</groupId><artifactId>cop-lp-ortools</artifactId><version>0.1.0</version></dependency>
  </dependencies>

  <build>
    <finalName>old-host</finalName>
    <plugins>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
      <plugin>
        <groupId>org.springframework.boot</groupId>
        <artifactId>spring-boot-maven-plugin</artifactId>
        <version>${boot}</version>
        <executions><execution><goals><goal>repackage</goal></goals></execution></executions>
      </plugin>
    </plugins>
  </build>
</project>
