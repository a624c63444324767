Third-party notices
===================

This jar holds LCP and the libraries below. The text of the Apache License 2.0, which is also LCP's own licence, is in
META-INF/LICENSE. A library's other licence texts and notices are in META-INF/third-party, in the folder whose name
starts with its artifact's. Where a library offers several licences, its folder says which one is taken.

<#list dependencyMap as entry>
<#assign library = entry.getKey()/>
${library.groupId}:${library.artifactId}:${library.version}
    Name: ${library.name!library.artifactId}
    Licence: ${entry.getValue()?join(" or ")}
<#if library.url??>
    Home: ${library.url}
</#if>

</#list>
Leaflet, which draws the map of the report
    Licence: BSD-2-Clause, in io/github/lcpsolver/io/report/leaflet/LICENSE
    Home: https://leafletjs.com
