<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mirante</groupId>
    <artifactId>mirante-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mirante-libgdx</artifactId>
  <name>Mirante libgdx</name>
  <description>Drives a libGDX camera from Mirante's views.</description>

  <dependencies>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-camera</artifactId>
    </dependency>
    <dependency>
      <groupId>com.badlogicgames.gdx</groupId>
      <artifactId>gdx</artifactId>
      <version>1.14.2</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
