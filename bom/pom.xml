<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- No parent: its choices of Jackson, JUnit and the rest would be pressed on everyone who imports this. -->
  <groupId>dev.mirante</groupId>
  <artifactId>mirante-bom</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <name>Mirante BOM</name>
  <description>The versions of Mirante's modules, to import into dependencyManagement.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-math</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-projection</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-camera</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-clipping</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-raster</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-backend-awt</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-backend-lwjgl</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-backend-svg</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-cli</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.mirante</groupId>
        <artifactId>mirante-testkit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- Only so that "mvn spotless:apply" finds the plugin in every module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
