<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>javadoc</id>
  <formats><format>jar</format></formats>
  <includeBaseDirectory>false</includeBaseDirectory>
  <fileSets><fileSet><directory>${project.build.directory}/apidocs</directory><outputDirectory/></fileSet></fileSets>
  <files><file><source>LICENSE</source><outputDirectory>META-INF</outputDirectory></file></files>
</assembly>
