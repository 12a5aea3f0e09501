<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.lcdbus</groupId>
  <artifactId>lcdbus-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>
  <name>lcdbus</name>
  <description>Drives parallel-bus LCD modules from a PC</description>

  <modules>
    <module>java/core</module>
    <module>java/simulator</module>
    <module>java/server</module>
    <module>java/cli</module>
    <module>benchmarks</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-18T00:00:00Z</project.build.outputTimestamp>
    <maven.compiler.release>17</maven.compiler.release>
    <lcdbus.root>${maven.multiModuleProjectDirectory}</lcdbus.root>
    <!-- The library's modules set this to false, and so get Javadoc and the compatibility check. -->
    <no.api>true</no.api>
    <test.jvm.args>-XX:+UseSerialGC -Djava.awt.headless=true --enable-native-access=ALL-UNNAMED</test.jvm.args>
  </properties>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>org.lcdbus</groupId>
        <artifactId>lcdbus-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>org.lcdbus</groupId>
        <artifactId>lcdbus-simulator</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.0</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.3.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.4.2</version>
        </plugin>
        <plugin>
          <artifactId>maven-dependency-plugin</artifactId>
          <version>3.8.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.1.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.14.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.5.4</version>
          <configuration>
            <useModulePath>false</useModulePath>
            <forkCount>2</forkCount>
            <failIfNoSpecifiedTests>false</failIfNoSpecifiedTests>
            <argLine>${test.jvm.args}</argLine>
            <systemPropertyVariables>
              <lcdbus.root>${lcdbus.root}</lcdbus.root>
              <junit.jupiter.execution.timeout.default>3m</junit.jupiter.execution.timeout.default>
            </systemPropertyVariables>
          </configuration>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <!-- Sets ffm.home, ffm.skip and jna.home. The toolchains plugin cannot do this job: it
             fails the build when no JDK matches, and a build with JDK 17 alone must succeed. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>find-jdks</id>
            <phase>initialize</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <exportAntProperties>true</exportAntProperties>
              <target>
                <exec executable="${lcdbus.root}/toolchain/lib/newest-jdk" outputproperty="ffm.home" resultproperty="ffm.status">
                  <arg value="22"/>
                </exec>
                <condition property="ffm.skip" value="false" else="true">
                  <equals arg1="${ffm.status}" arg2="0"/>
                </condition>
                <exec executable="${lcdbus.root}/toolchain/lib/newest-jdk" outputproperty="jna.found" resultproperty="jna.status">
                  <arg line="17 21"/>
                </exec>
                <condition property="jna.home" value="${jna.found}" else="${java.home}">
                  <equals arg1="${jna.status}" arg2="0"/>
                </condition>
                <!-- The long sweeps run once: through FFM, which is quicker, if there is a JDK for it. -->
                <condition property="jna.excluded" value="command,wine,sweep" else="command,wine">
                  <equals arg1="${ffm.status}" arg2="0"/>
                </condition>
                <condition property="jna.choice" value="auto" else="jna">
                  <equals arg1="${jna.status}" arg2="0"/>
                </condition>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- On unless -Dquick is given, which builds without fetching or running any linter. -->
      <id>lint</id>
      <activation>
        <property>
          <name>!quick</name>
        </property>
      </activation>
      <properties>
        <nullaway>-Xep:NullAway:ERROR -Xep:RequireExplicitNullMarking:ERROR -XepOpt:NullAway:OnlyNullMarked=true</nullaway>
        <errorprone>-Xplugin:ErrorProne -XepExcludedPaths:.*/generated-sources/.*</errorprone>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <annotationProcessorPaths>
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.13.8</version>
                </path>
              </annotationProcessorPaths>
              <compilerArgs>
                <arg>-Werror</arg>
                <arg>-Xlint:all,-processing,-module,-requires-automatic</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <!-- The usual way links each concatenation at its first use, which slows a start. -->
                <arg>-XDstringConcat=inline</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} ${nullaway}</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone} -Xep:NullAway:OFF -Xep:RequireExplicitNullMarking:OFF -XepOpt:NullAway:OnlyNullMarked=true</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.5.1</version>
            <configuration>
              <java>
                <includes>
                  <include>src/*/java*/**/*.java</include>
                </includes>
                <googleJavaFormat>
                  <version>1.28.0</version>
                </googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution>
                <phase>validate</phase>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- -Pdist adds jars of the library's sources and Javadoc. -->
      <id>dist</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.3.1</version>
            <configuration>
              <skipSource>${no.api}</skipSource>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <skip>${no.api}</skip>
              <!-- Comments are prose here, with no tag for each parameter. -->
              <doclint>all,-missing</doclint>
              <failOnWarnings>true</failOnWarnings>
              <excludePackageNames>*.internal:*.internal.*</excludePackageNames>
              <detectOfflineLinks>false</detectOfflineLinks>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- -Dbaseline=FOLDER fails `verify` if the API breaks with that of the jars in the folder. -->
      <id>compatibility</id>
      <activation>
        <property>
          <name>baseline</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>find-baseline</id>
                <phase>initialize</phase>
                <goals>
                  <goal>run</goal>
                </goals>
                <configuration>
                  <skip>${no.api}</skip>
                  <exportAntProperties>true</exportAntProperties>
                  <target>
                    <pathconvert property="baseline.folder">
                      <filelist dir="${lcdbus.root}">
                        <file name="${baseline}"/>
                      </filelist>
                    </pathconvert>
                    <fileset id="old" dir="${baseline.folder}" erroronmissingdir="false" includes="${project.artifactId}-*.jar" excludes="*-sources.jar *-javadoc.jar"/>
                    <fail message="-Dbaseline must name a folder with one ${project.artifactId}-VERSION.jar, and ${baseline.folder} is not one">
                      <condition>
                        <resourcecount refid="old" when="ne" count="1"/>
                      </condition>
                    </fail>
                    <pathconvert property="baseline.jar" refid="old"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.github.siom79.japicmp</groupId>
            <artifactId>japicmp-maven-plugin</artifactId>
            <version>0.27.0</version>
            <configuration>
              <skip>${no.api}</skip>
              <oldVersion>
                <file>
                  <path>${baseline.jar}</path>
                </file>
              </oldVersion>
              <parameter>
                <excludes>
                  <exclude>*.internal</exclude>
                </excludes>
                <!-- The class path has only today's classes, and internal ones may have moved. -->
                <ignoreMissingClassesByRegularExpressions>
                  <ignoreMissingClassesByRegularExpression>org\.lcdbus\.(.*\.)?internal\..*</ignoreMissingClassesByRegularExpression>
                </ignoreMissingClassesByRegularExpressions>
                <onlyModified>true</onlyModified>
                <breakBuildOnBinaryIncompatibleModifications>true</breakBuildOnBinaryIncompatibleModifications>
                <breakBuildOnSourceIncompatibleModifications>true</breakBuildOnSourceIncompatibleModifications>
              </parameter>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>cmp</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
