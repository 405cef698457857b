<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <!-- The sources, with the definitions and lemmas that the core's contracts mention. -->
  <id>sources</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets>
    <fileSet><directory>src/main/java</directory><outputDirectory/></fileSet>
    <fileSet><directory>src/module</directory><outputDirectory/></fileSet>
    <fileSet><directory>src/core/java</directory><outputDirectory/></fileSet>
    <fileSet><directory>specs</directory><outputDirectory>org/affineinv/core</outputDirectory></fileSet>
    <fileSet><directory>proofs/lemmas</directory><outputDirectory>org/affineinv/core</outputDirectory></fileSet>
  </fileSets>
  <files><file><source>LICENSE</source><outputDirectory>META-INF</outputDirectory></file></files>
</assembly>
