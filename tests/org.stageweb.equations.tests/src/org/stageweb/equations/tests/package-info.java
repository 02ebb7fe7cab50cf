/** Tests of the equations bundle. */
package org.stageweb.equations.tests;
