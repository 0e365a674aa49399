<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>bin</id>

  <files>
    <file>
      <source>src/main/files/bin/mirante</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/files/bin/mirante.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
    <file>
      <source>src/main/files/plugins/README.txt</source>
      <outputDirectory>plugins</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/main/files/lib</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.lwjgl:*:jar:natives-*:*</exclude>
        <!-- Only compilers read these, and every jar on the module path slows the start. -->
        <exclude>com.google.errorprone:error_prone_annotations</exclude>
        <exclude>com.google.guava:listenablefuture</exclude>
        <exclude>com.google.j2objc:j2objc-annotations</exclude>
      </excludes>
    </dependencySet>
    <!-- Every platform's natives have the same module names, so they go on the class path. -->
    <dependencySet>
      <outputDirectory>lib/natives</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.lwjgl:*:jar:natives-*:*</include>
      </includes>
    </dependencySet>
  </dependencySets>
</assembly>
