/** Tests of the calibration bundle. */
package org.stageweb.calibration.tests;
