<?xml version="1.0" encoding="UTF-8"?>
<!-- The driver of the proofs. The profile "proofs" of the main POM runs it. This file and each library are in the digest. -->
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>org.affineinv</groupId>
  <artifactId>proof-driver</artifactId>
  <version>unreleased</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
    <cvc5.platform>linux-x86_64</cvc5.platform>
  </properties>

  <dependencies>
    <!-- KeY is GPL-2.0. It is a build tool here, and in no jar of ours. -->
    <dependency>
      <groupId>org.key-project</groupId>
      <artifactId>key.core</artifactId>
      <version>2.12.3</version>
    </dependency>
    <dependency>
      <groupId>io.github.cvc5</groupId>
      <artifactId>cvc5</artifactId>
      <version>1.3.2-1</version>
    </dependency>
    <dependency>
      <groupId>io.github.cvc5</groupId>
      <artifactId>cvc5</artifactId>
      <version>1.3.2-1</version>
      <classifier>${cvc5.platform}</classifier>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>2.0.16</version>
    </dependency>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
    </dependency>
  </dependencies>

  <build>
    <sourceDirectory>${project.basedir}</sourceDirectory>
    <directory>${project.basedir}/../../target/driver</directory>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.0</version>
        <configuration>
          <proc>none</proc>
          <compilerArgs>
            <arg>-Xlint:all,-classfile,-path</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <arguments>
            <argument>-Xss64m</argument>
            <argument>-Xmx4g</argument>
            <argument>-XX:+UseSerialGC</argument>
            <argument>-classpath</argument>
            <classpath/>
            <argument>org.affineinv.proofs.Main</argument>
            <argument>${project.basedir}/../..</argument>
            <argument>${proofs}</argument>
            <argument>${openjml.required}</argument>
            <argument>${tests}</argument>
          </arguments>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>linux-aarch_64</id>
      <activation><os><name>Linux</name><arch>aarch64</arch></os></activation>
      <properties><cvc5.platform>linux-aarch_64</cvc5.platform></properties>
    </profile>
    <profile>
      <id>osx-x86_64</id>
      <activation><os><family>mac</family><arch>x86_64</arch></os></activation>
      <properties><cvc5.platform>osx-x86_64</cvc5.platform></properties>
    </profile>
    <profile>
      <id>osx-aarch_64</id>
      <activation><os><family>mac</family><arch>aarch64</arch></os></activation>
      <properties><cvc5.platform>osx-aarch_64</cvc5.platform></properties>
    </profile>
  </profiles>
</project>
