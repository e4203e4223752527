<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.huddle</groupId>
    <artifactId>huddle-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>huddle-cli</artifactId>
  <description>The command line and its wiring.</description>

  <dependencies>
    <dependency>
      <groupId>dev.huddle</groupId>
      <artifactId>huddle-data</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.huddle</groupId>
      <artifactId>huddle-clustering</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.huddle</groupId>
      <artifactId>huddle-learning</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.huddle</groupId>
      <artifactId>huddle-report</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.inject</groupId>
      <artifactId>guice</artifactId>
      <version>7.0.0</version>
    </dependency>
    <dependency>
      <groupId>org.jcommander</groupId>
      <artifactId>jcommander</artifactId>
      <version>3.0</version>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
      <version>0.10.2</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.huddle</groupId>
      <artifactId>huddle-fixtures</artifactId>
    </dependency>
  </dependencies>
</project>
