<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>cli</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet>
      <directory>${project.build.outputDirectory}</directory>
      <outputDirectory/>
      <excludes><exclude>module-info.class</exclude></excludes>
    </fileSet>
    <fileSet>
      <directory>src/build/notices</directory>
      <outputDirectory>META-INF</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file><source>LICENSE</source><outputDirectory>META-INF/affine-inversions</outputDirectory></file>
  </files>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- Only JGraphT's algorithms use these two. -->
      <excludes><exclude>org.jheaps:jheaps</exclude><exclude>org.apfloat:apfloat</exclude></excludes>
      <unpack>true</unpack>
      <unpackOptions>
        <excludes>
          <exclude>module-info.class</exclude>
          <exclude>META-INF/versions/**</exclude>
          <exclude>META-INF/maven/**</exclude>
          <!-- The two Commons jars use the same names. THIRD-PARTY.txt has both notices. -->
          <exclude>META-INF/LICENSE.txt</exclude>
          <exclude>META-INF/NOTICE.txt</exclude>
          <exclude>%regex[org/jgrapht/(alg/(?!util/)|generate/|graph/|traverse/).*]</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>
</assembly>
