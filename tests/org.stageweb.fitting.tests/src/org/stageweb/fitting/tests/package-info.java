/** Tests of the fitting bundle. */
package org.stageweb.fitting.tests;
