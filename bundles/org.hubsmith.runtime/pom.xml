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

  <artifactId>org.hubsmith.runtime</artifactId>
  <description>What generated code calls.</description>

  <dependencies>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.highs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.hubsmith</groupId>
      <artifactId>org.hubsmith.sparse</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The jar carries its sources, to be compiled against IBM's jar where CPLEX is installed. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>embed-sources</id>
            <phase>generate-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <fileset id="sources" dir="${project.build.sourceDirectory}" includes="**/*.java"
                         excludes="**/package-info.java"/>
                <sync todir="${project.build.outputDirectory}/sources">
                  <fileset refid="sources"/>
                </sync>
                <pathconvert refid="sources" property="index" pathsep="${line.separator}" dirsep="/">
                  <map from="${project.build.sourceDirectory}${file.separator}" to=""/>
                </pathconvert>
                <echo file="${project.build.outputDirectory}/sources/index.txt" message="${index}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
