<?xml version = "1.0" encoding="UTF-8" standalone="yes"?>
<CPLEXSolution version="1.2">
 <header
   problemName="model.mps"
   objectiveValue="-6"
   solutionTypeValue="1"
   solutionTypeString="basic"
   solutionStatusValue="1"
   solutionStatusString="optimal"
   solutionMethodString="dual"
   primalFeasible="1"
   dualFeasible="1"
   simplexIterations="2"
   writeLevel="1"/>
 <quality
   epRHS="9.9999999999999995e-07"
   epOpt="9.9999999999999995e-07"
   maxPrimalInfeas="0"
   maxDualInfeas="0"
   maxPrimalResidual="8.8817841970012523e-16"
   maxDualResidual="0"
   maxX="2.333333333333333"
   maxPi="1"
   maxSlack="4.666666666666667"
   maxRedCost="1"
   kappa="8"/>
 <linearConstraints>
  <constraint name="CAP" index="0" status="LL" slack="0" dual="-1"/>
  <constraint name="NEED" index="1" status="BS" slack="-1.333333333333333" dual="-0"/>
  <constraint name="a_long_name_for_a_band" index="2" status="LL" slack="-2" dual="1"/>
  <constraint name="RATIO" index="3" status="BS" slack="-4.666666666666667" dual="-0"/>
 </linearConstraints>
 <variables>
  <variable name="X" index="0" status="BS" value="2.333333333333333" reducedCost="0"/>
  <variable name="a_long_name_for_y" index="1" status="BS" value="1" reducedCost="0"/>
  <variable name="Z" index="2" status="LL" value="0" reducedCost="1"/>
  <variable name="W" index="3" status="UL" value="2" reducedCost="-1"/>
 </variables>
</CPLEXSolution>
