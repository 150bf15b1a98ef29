<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.hubsmith</groupId>
    <artifactId>org.hubsmith.tycho</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../releng/org.hubsmith.tycho/pom.xml</relativePath>
  </parent>

  <artifactId>org.hubsmith.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <description>The workbench.</description>

  <build>
    <resources>
      <resource>
        <directory>../../examples</directory>
        <targetPath>examples</targetPath>
        <excludes>
          <exclude>**/results/**</exclude>
          <exclude>**/src-gen/**</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>../..</directory>
        <targetPath>manual</targetPath>
        <includes>
          <include>README.md</include>
          <include>LICENSE</include>
          <include>NOTICE.md</include>
          <include>docs/**</include>
          <include>examples/**/*.md</include>
          <include>examples/**/*.hub</include>
          <include>examples/**/*.png</include>
        </includes>
      </resource>
      <resource>
        <directory>${project.build.directory}/generated-resources</directory>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- KaTeX typesets the mathematics. Only its script, its style and one format of its fonts are packed. -->
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>katex</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>unpack</goal>
            </goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.webjars.npm</groupId>
                  <artifactId>katex</artifactId>
                  <version>0.18.11</version>
                  <includes>**/dist/katex.min.*,**/dist/fonts/*.woff2,**/0.18.11/LICENSE</includes>
                  <outputDirectory>${project.build.directory}/generated-resources/katex</outputDirectory>
                  <fileMappers>
                    <org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                      <pattern>^.*/katex/[^/]+/(dist/)?</pattern>
                      <replacement>./</replacement>
                    </org.codehaus.plexus.components.io.filemappers.RegExpFileMapper>
                  </fileMappers>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
