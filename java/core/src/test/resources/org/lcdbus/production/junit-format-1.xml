<?xml version="1.0" encoding="UTF-8"?>
<testsuites>
  <testsuite name="lcdbus font flash" tests="5" failures="1" errors="1" skipped="1" time="2.049" timestamp="2026-03-04T05:06:05" hostname="bench-1">
    <properties>
      <property name="format" value="1"/>
      <property name="module" value="rc0802a1"/>
      <property name="font" value="5x7.bdf"/>
      <property name="font_sha256" value="9f86d0819f86d0819f86d0819f86d0819f86d0819f86d0819f86d0819f86d081"/>
    </properties>
    <testcase classname="lcdbus.font-flash" name="unit 1 (SN-1) on ftdi://ftdi:232h:A1/1" time="0.012">
      <system-out>serial: SN-1
adapter: ftdi://ftdi:232h:A1/1
verdict: pass
retried: no
timing: measured
detail: right</system-out>
    </testcase>
    <testcase classname="lcdbus.font-flash" name="unit 2 (007) on sim:ft232h,seed=2" time="0.012">
      <system-out>serial: 007
adapter: sim:ft232h,seed=2
verdict: pass
retried: yes, as address 0040h should hold 1Fh but reads 17h: DB3 is low
timing: modelled
detail: right at last</system-out>
    </testcase>
    <testcase classname="lcdbus.font-flash" name="unit 3 (=1+1) on /dev/parport0" time="0.012">
      <skipped message="unverified: sent"/>
      <system-out>serial: =1+1
adapter: /dev/parport0
verdict: unverified
retried: no
timing: measured
detail: sent</system-out>
    </testcase>
    <testcase classname="lcdbus.font-flash" name="unit 4 (&lt;ä &quot;&amp;&quot;&gt;\u0001) on /dev/parport1" time="0.012">
      <failure message="fail: wrong"/>
      <system-out>serial: &lt;ä "&amp;"&gt;\u0001
adapter: /dev/parport1
verdict: fail
retried: yes, as address 0040h should hold 1Fh but reads 17h: DB3 is low
timing: measured
detail: wrong</system-out>
    </testcase>
    <testcase classname="lcdbus.font-flash" name="unit 5 on ioport:0x278" time="2.000">
      <error message="error: absent; plug it in"/>
      <system-out>serial: 
adapter: ioport:0x278
verdict: error
retried: no
timing: measured
detail: absent; plug it in</system-out>
    </testcase>
  </testsuite>
</testsuites>
