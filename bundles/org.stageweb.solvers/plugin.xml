<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.stageweb.api.solvers">
    <solver id="auto" name="Automatic" default="true"
        class="org.stageweb.solvers.AutoSolver"/>
    <solver id="dormand-prince" name="Dormand-Prince 5(4), tuned"
        class="org.stageweb.solvers.ExplicitSolver"/>
    <solver id="rosenbrock" name="Rosenbrock 4(3), for stiff webs"
        class="org.stageweb.solvers.StiffSolver"/>
    <solver id="rosenbrock-w" name="Rosenbrock-W 3(2), partly implicit"
        class="org.stageweb.solvers.PartlyImplicitSolver"/>
    <solver id="dormand-prince-54" name="Dormand-Prince 5(4), Hipparchus"
        class="org.stageweb.solvers.Hipparchus54"/>
    <solver id="dormand-prince-853" name="Dormand-Prince 8(5,3), Hipparchus"
        class="org.stageweb.solvers.Hipparchus853"/>
  </extension>
</plugin>
