<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>dev.huddle</groupId>
    <artifactId>huddle-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>huddle-domain</artifactId>
  <description>Logs, policies, estimators, intervals, theory and the plug-in ports.</description>

  <dependencies>
    <dependency>
      <groupId>dev.huddle</groupId>
      <artifactId>huddle-fixtures</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <!-- Mutation testing, on demand: mvn -Dquick -Pmutation -pl domain -am process-test-classes -->
    <profile>
      <id>mutation</id>
      <properties>
        <targetClasses>dev.huddle.estimator.*,dev.huddle.theory.*</targetClasses>
        <mutationThreshold>90</mutationThreshold>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-maven</artifactId>
            <version>1.30.2</version>
            <dependencies>
              <dependency>
                <groupId>org.pitest</groupId>
                <artifactId>pitest-junit5-plugin</artifactId>
                <version>1.2.3</version>
              </dependency>
            </dependencies>
            <configuration>
              <targetTests>dev.huddle.*</targetTests>
              <outputFormats>HTML,XML</outputFormats>
              <timeoutConstant>2000</timeoutConstant>
              <!-- Each mutant runs for moments, so the optimising compiler would only cost time. -->
              <jvmArgs>
                <jvmArg>-XX:TieredStopAtLevel=1</jvmArg>
                <jvmArg>-Xmx512m</jvmArg>
                <jvmArg>-Dhuddle.root=${maven.multiModuleProjectDirectory}</jvmArg>
                <jvmArg>-Djqwik.database=</jvmArg>
              </jvmArgs>
            </configuration>
            <executions>
              <execution>
                <phase>process-test-classes</phase>
                <goals>
                  <goal>mutationCoverage</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
