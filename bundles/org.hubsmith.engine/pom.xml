<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hubsmith</groupId>
    <artifactId>org.hubsmith.parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>org.hubsmith.engine</artifactId>
  <description>The headless facade and the public Java API.</description>

  <dependencies>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.system</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.files</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.lang</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.scenarios</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.formulation</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.generator</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.highs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.runtime</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.audit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.report</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.jdt</groupId>
      <artifactId>ecj</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- These tests take most of the build's time, and nearly all of them use one core. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
