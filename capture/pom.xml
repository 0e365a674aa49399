<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mirante</groupId>
    <artifactId>mirante-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mirante-capture</artifactId>
  <name>Mirante capture</name>
  <description>Many pictures in one run: calibrated data sets.</description>

  <dependencies>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-backend-awt</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-formats</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
