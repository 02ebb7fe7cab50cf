/** Tests of the report bundle. */
package org.stageweb.report.tests;
