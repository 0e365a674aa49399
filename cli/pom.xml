<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.mirante</groupId>
    <artifactId>mirante-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>mirante-cli</artifactId>
  <name>Mirante cli</name>
  <description>The mirante command.</description>

  <dependencies>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-capture</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-explain</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-effects</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-ktx</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-backend-awt</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-backend-lwjgl</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-backend-svg</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-formats</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.mirante</groupId>
      <artifactId>mirante-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
