<!-- The steps of the build for which Maven has no plugin. pom.xml runs them, with its properties and in its folder. -->
<project>
  <property name="digest" location="${project.build.outputDirectory}/org/affineinv/cli/proved.sha256"/>
  <property name="page" location="${project.build.directory}/page"/>
  <property name="dist" location="${project.build.directory}/dist"/>
  <property name="lean" location="${project.build.directory}/generated-sources/lean/org/affineinv/formats/lean/LeanText.java"/>

  <uptodate property="lean.fresh" targetfile="${lean}">
    <srcfiles dir="." includes="specs/Statements.lean proofs/lean/Answers/ src/build/steps.xml"/>
  </uptodate>

  <!-- The text from which an answer in Lean is put together. It is a class, since TeaVM takes no resources to the page. -->
  <target name="lean" unless="lean.fresh">
    <loadfile property="definitions" srcFile="specs/Statements.lean" encoding="UTF-8">
      <filterchain>
        <tokenfilter><filetokenizer/><replaceregex pattern="(?s)/-- All that is proved.*" replace=""/></tokenfilter>
        <replacestring from="\" to="\\"/>
      </filterchain>
    </loadfile>
    <loadresource property="lemmas" encoding="UTF-8">
      <concat encoding="UTF-8" outputencoding="UTF-8">
        <filelist dir="proofs/lean/Answers" files="Basics.lean Windows.lean Graphs.lean PartialGraphs.lean Sets.lean"/>
      </concat>
      <filterchain><replaceregex pattern="^import .*" replace=""/><replacestring from="\" to="\\"/></filterchain>
    </loadresource>
    <echo file="${lean}" encoding="UTF-8">package org.affineinv.formats.lean;

/** Written by src/build/steps.xml, from specs/Statements.lean and proofs/lean/Answers. */
final class LeanText {
  static final String DEFINITIONS = """
${definitions}""";
  static final String LEMMAS = """
${lemmas}""";

  private LeanText() {}
}
</echo>
  </target>

  <!-- The same as: LC_ALL=C sh -c 'cat src/core/java/org/affineinv/core/*.java specs/*.java proofs/lemmas/*.java' | sha256sum -->
  <target name="digest" depends="lean">
    <concat destfile="${project.build.directory}/proved.txt" binary="true">
      <sort><fileset dir="src/core/java/org/affineinv/core" includes="*.java"/></sort>
      <sort><fileset dir="specs" includes="*.java"/></sort>
      <sort><fileset dir="proofs/lemmas" includes="*.java"/></sort>
    </concat>
    <checksum file="${project.build.directory}/proved.txt" algorithm="SHA-256" property="sum"/>
    <echo file="${digest}" message="${sum}"/>
    <copy file="LICENSE" todir="${project.build.directory}/module/META-INF"/>
  </target>

  <!-- Of the two exported packages alone. -->
  <target name="javadoc">
    <delete dir="${project.build.directory}/apidocs"/>
    <javadoc executable="${java.home}/bin/javadoc" destdir="${project.build.directory}/apidocs" classpath="${classpath}"
             sourcepath="src/main/java" packagenames="org.affineinv,org.affineinv.reference" encoding="UTF-8"
             doctitle="${project.artifactId} ${project.version}" failonerror="true">
      <arg line="-quiet -notimestamp -Xdoclint:all,-missing -Werror"/>
    </javadoc>
  </target>

  <!-- TeaVM gets the very classes that are in the jars, and the page's own beside them. -->
  <target name="page-classes">
    <delete dir="${page}"/>
    <copy todir="${page}/classes"><fileset dir="${project.build.outputDirectory}"/></copy>
    <javac srcdir="src/page/java" destdir="${page}/classes" classpath="${classpath}" release="${maven.compiler.release}"
           encoding="UTF-8" includeantruntime="false" fork="true" executable="${java.home}/bin/javac">
      <compilerarg line="-Xlint:all,-path,-classfile -Werror -proc:none"/>
    </javac>
  </target>

  <target name="page">
    <loadfile property="engine" srcFile="${page}/engine.js" encoding="UTF-8"/>
    <fail message="The engine would end its script element.">
      <condition><matches string="${engine}" pattern="(?i)&lt;/script|&lt;!--"/></condition>
    </fail>
    <!-- One file can import nothing, so the modules are put one after another, each after those that it uses. -->
    <loadresource property="script" encoding="UTF-8">
      <concat encoding="UTF-8" outputencoding="UTF-8">
        <filelist dir="src/page/web" files="dom.js question.js engine.js address.js state.js typeset.js input.js grid.js answer.js
                                            pictures.js copies.js main.js"/>
      </concat>
      <filterchain><replaceregex pattern="^import .*|^export " replace=""/></filterchain>
    </loadresource>
    <loadfile property="style" srcFile="src/page/web/page.css" encoding="UTF-8"/>
    <loadfile property="proved" srcFile="${digest}"/>
    <loadresource property="notices" encoding="UTF-8">
      <concat encoding="UTF-8" outputencoding="UTF-8">
        <filelist dir="." files="LICENSE src/page/THIRD-PARTY.txt"/>
        <sort><fileset dir="src/page/licenses"/></sort>
      </concat>
      <filterchain><replacestring from="&amp;" to="&amp;amp;"/><replacestring from="&lt;" to="&amp;lt;"/></filterchain>
    </loadresource>
    <copy file="src/page/web/page.html" tofile="${dist}/affinv.html" encoding="UTF-8" overwrite="true">
      <filterchain><expandproperties/></filterchain>
    </copy>
  </target>

  <target name="dist">
    <delete dir="${dist}"/>
    <antcall target="page"/>
    <property name="jar" value="${project.artifactId}-${project.version}-cli.jar"/>
    <copy file="${project.build.directory}/${jar}" todir="${dist}"/>
    <exec executable="bash" failonerror="true"><arg value="src/build/wheel"/><arg file="${dist}/${jar}"/><arg file="${dist}"/></exec>
  </target>
</project>
