/** Tests of the ecopath bundle. */
package org.stageweb.ecopath.tests;
